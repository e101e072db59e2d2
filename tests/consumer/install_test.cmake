# Installs into an empty folder, runs both programs from there, and builds the consumer against it.
set(prefix ${BUILD}/install-test)
file(REMOVE_RECURSE ${prefix})
file(MAKE_DIRECTORY ${prefix})

function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${prefix} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${prefix})
run(${prefix}/bin/retrato --version)
run(${prefix}/bin/retrato-cli plot sirs -o figure.pdf)
file(SIZE ${prefix}/figure.pdf size)
if(size LESS 2000)
    message(FATAL_ERROR "The installed program wrote an empty figure")
endif()
run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B consumer -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${prefix}
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON --no-warn-unused-cli)
run(${CMAKE_COMMAND} --build consumer)
run(${prefix}/consumer/consumer)
